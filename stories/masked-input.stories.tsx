import type { Meta, StoryObj } from '@storybook/react-vite';
import { MaskedInput, useMask, type MaskedInputProps } from 'maskwright';
import { useState } from 'react';
import { fn } from 'storybook/test';

export default {
  title: 'MaskedInput',
  component: MaskedInput,
  tags: ['autodocs'],
  args: { mask: '(DDD) DDD-DDDD', onValueChange: fn(), onReject: fn() },
  argTypes: { mask: { control: 'text' } },
  render: (args) => (
    <label className="stack">
      Phone
      <MaskedInput className="mw-input" {...args} />
    </label>
  ),
} satisfies Meta<typeof MaskedInput>;

type Story = StoryObj<typeof MaskedInput>;

function Stored({ delay, ...props }: MaskedInputProps & { delay: number }) {
  const [raw, setRaw] = useState('');
  return (
    <div className="stack">
      <label htmlFor={`stored-${delay}`}>Phone</label>
      <MaskedInput
        {...props}
        id={`stored-${delay}`}
        className="mw-input"
        value={raw}
        onValueChange={(_, details) =>
          delay ? setTimeout(setRaw, delay, details.raw) : setRaw(details.raw)
        }
      />
      <p>
        The parent holds <samp>{JSON.stringify(raw)}</samp>
      </p>
    </div>
  );
}

function HeadlessPlate() {
  const { inputProps, details } = useMask({ mask: '>AA-DDDD', defaultValue: 'ab12' });
  return (
    <div className="stack">
      <input className="mw-input" aria-label="Licence plate" {...inputProps} />
      <p>{details.issue?.message ?? `Complete: ${details.raw}`}</p>
    </div>
  );
}

export const Uncontrolled: Story = {};

/** The parent stores the digits alone and passes them back. */
export const Controlled: Story = { render: (args) => <Stored {...args} delay={0} /> };

/** The parent stores each value 300 ms late. Type as fast as you can. */
export const LateParent: Story = { render: (args) => <Stored {...args} delay={300} /> };

/** Type freely; the text is formatted when you leave. */
export const FormatOnBlur: Story = { args: { formatOn: 'blur' } };

/** `useMask` gives the props for an input of your own. */
export const Headless: Story = { render: () => <HeadlessPlate /> };
