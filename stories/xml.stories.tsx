import type { Meta, StoryObj } from '@storybook/react-vite';
import { BROKEN, ORDERS } from './xml/samples.js';
import { XmlWorkbench } from './xml/xml-workbench.js';

export default { title: 'XML', component: XmlWorkbench } satisfies Meta<typeof XmlWorkbench>;

type Story = StoryObj<typeof XmlWorkbench>;

/** Paste XML or drop a file. It is read in this tab, and goes nowhere else. */
export const Reader: Story = { args: { sample: ORDERS } };

/** Bad XML gives its tokens up to the fault, and an error with line and column. */
export const BadDocument: Story = { args: { sample: BROKEN } };
