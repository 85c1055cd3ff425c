import type { Meta, StoryObj } from '@storybook/react-vite';
import { Playground as PlaygroundPage } from './playground/playground.js';

export default {
  title: 'Playground',
  component: PlaygroundPage,
  args: { mode: 'shift', pad: 'start' },
  argTypes: {
    mode: { control: 'inline-radio', options: ['shift', 'keep', 'overwrite'] },
    pad: { control: 'inline-radio', options: ['start', 'end'] },
  },
} satisfies Meta<typeof PlaygroundPage>;

export const Playground: StoryObj<typeof PlaygroundPage> = {};
