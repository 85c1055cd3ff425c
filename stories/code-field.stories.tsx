import type { Meta, StoryObj } from '@storybook/react-vite';
import { CodeField } from 'maskwright';
import { useState } from 'react';

export default {
  title: 'CodeField',
  component: CodeField,
  tags: ['autodocs'],
  args: { label: 'Code' },
  argTypes: { mask: { control: 'text' }, label: { control: 'text' } },
  decorators: [
    (Story) => (
      <div className="stack">
        <Story />
      </div>
    ),
  ],
} satisfies Meta<typeof CodeField>;

type Story = StoryObj<typeof CodeField>;

export const Basic: Story = {
  args: { description: 'Type six digits, or paste “Your code is 481516”.' },
  render: function Render(args) {
    const [code, setCode] = useState('');
    return (
      <>
        <CodeField {...args} onComplete={setCode} />
        <output>{code && `Completed with ${code}`}</output>
      </>
    );
  },
};

export const LettersInGroups: Story = { args: { mask: '>CCCC-CCCC', defaultValue: 'wd7jm' } };

export const States: Story = {
  render: (args) => (
    <>
      <CodeField {...args} label="Half typed" defaultValue="481" />
      <CodeField
        {...args}
        label="Refused by the app"
        defaultValue="481516"
        error="This code has expired."
      />
      <CodeField {...args} label="Given a text that does not fit" defaultValue="48151623" />
      <CodeField {...args} label="Disabled" length={4} defaultValue="4815" disabled />
    </>
  ),
};
