import type { Meta, StoryObj } from '@storybook/react-vite';
import { ActionForm } from './integrations/action-form.js';
import { AntField } from './integrations/ant-field.js';
import { FormikForm } from './integrations/formik-form.js';
import { HookForm } from './integrations/hook-form.js';
import { MuiField } from './integrations/mui-field.js';
import { ShadcnField } from './integrations/shadcn-field.js';

export default { title: 'Integrations' } satisfies Meta;

// These two bring a light theme of their own.
const light = { scheme: 'light' };

export const ReactHookForm: StoryObj = { render: () => <HookForm /> };
export const Formik: StoryObj = { render: () => <FormikForm /> };
export const FormAction: StoryObj = { render: () => <ActionForm /> };
export const Mui: StoryObj = { name: 'MUI', globals: light, render: () => <MuiField /> };
export const AntDesign: StoryObj = { globals: light, render: () => <AntField /> };
export const Shadcn: StoryObj = { name: 'shadcn/ui', render: () => <ShadcnField /> };
