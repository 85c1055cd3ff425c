import type { Meta, StoryObj } from '@storybook/react-vite';
import { MaskedField } from 'maskwright';

export default {
  title: 'MaskedField',
  component: MaskedField,
  tags: ['autodocs'],
  args: { mask: '(DDD) DDD-DDDD', label: 'Phone' },
  argTypes: { mask: { control: 'text' }, label: { control: 'text' } },
  decorators: [
    (Story) => (
      <div className="stack">
        <Story />
      </div>
    ),
  ],
} satisfies Meta<typeof MaskedField>;

type Story = StoryObj<typeof MaskedField>;

export const Basic: Story = { args: { description: 'With the area code', required: true } };

export const Concealed: Story = {
  args: {
    mask: 'DDD-DD-DDDD',
    label: 'Social security number',
    defaultValue: '000123456',
    conceal: true,
  },
};

export const States: Story = {
  render: (args) => (
    <>
      <MaskedField {...args} label="Half typed" defaultValue="4155" />
      <MaskedField
        {...args}
        label="With an error of the app"
        defaultValue="4155550132"
        error="This number is taken."
      />
      <MaskedField {...args} label="Given a value that does not fit" defaultValue="41555501329" />
      <MaskedField {...args} label="Read-only" defaultValue="4155550132" readOnly />
      <MaskedField {...args} label="Disabled" defaultValue="4155550132" disabled />
    </>
  ),
};

/**
 * A text ends as the value meant, as invalid, or in doubt. Follow the hints, and then press Save.
 */
export const ThreeOutcomes: Story = {
  render: (args) => (
    <form className="stack" onSubmit={(event) => event.preventDefault()}>
      <MaskedField {...args} label="The value meant" description="Type or paste 1-415-555-0132" />
      <MaskedField {...args} label="Kept, and invalid" description="Paste +44 20 7946 0958" />
      <MaskedField mask="Dddd" label="In doubt" description="Type 12345, and leave the field" />
      <div>
        <button type="submit">Save</button>
      </div>
    </form>
  ),
};

export const Dark: Story = { ...States, globals: { scheme: 'dark' } };

/** The guide follows the input's own font. */
export const ProportionalFont: Story = {
  args: {
    mask: 'AAAA-AAAA-AAAA',
    label: 'Voucher',
    defaultValue: 'WiWillM',
    style: { font: 'italic 1.5rem serif' },
  },
};

/** The toolbar sets the language for all stories. `messages` go before it. */
export const Translated: Story = {
  args: {
    mask: 'DDDDD',
    label: 'Postleitzahl',
    required: true,
    messages: {
      required: 'Bitte ausfüllen.',
      incomplete: 'Bitte alle fünf Ziffern eingeben.',
      refused: ({ text }) => `„${text}“ passt hier nicht.`,
    },
  },
};

export const RightToLeft: Story = {
  args: { label: 'טלפון', defaultValue: '4155550' },
  render: (args) => (
    <div dir="rtl" lang="he">
      <MaskedField {...args} />
    </div>
  ),
};
