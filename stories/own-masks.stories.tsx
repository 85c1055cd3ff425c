import type { Meta, StoryObj } from '@storybook/react-vite';
import { MaskedField, type MaskedFieldProps } from 'maskwright';
import { useState } from 'react';
import { name, percentage, russianPhone, slug, taxId } from './own-masks/recipes.js';

export default { title: 'Masks of your own' } satisfies Meta;

function Recipe(props: MaskedFieldProps) {
  const [raw, setRaw] = useState('');
  return (
    <div className="stack">
      <MaskedField {...props} value={raw} onValueChange={(_, details) => setRaw(details.raw)} />
      <dl className="facts">
        <dt>Raw value</dt>
        <dd>
          <code>{raw}</code>
        </dd>
      </dl>
    </div>
  );
}

export const TaxNumber: StoryObj = {
  name: 'CPF and CNPJ',
  render: () => (
    <Recipe label="CPF or CNPJ" description="Try 52998224725 or 11222333000181." mask={taxId} />
  ),
};

export const Slug: StoryObj = {
  render: () => (
    <Recipe label="Slug" description="Letters and digits, with single dashes." mask={slug} />
  ),
};

export const NameInAnyScript: StoryObj = {
  render: () => (
    <Recipe label="Name" description="Try O’Brien or 山田 太郎." dir="auto" mask={name} />
  ),
};

export const TrunkPrefix: StoryObj = {
  render: () => (
    <Recipe
      label="Phone"
      description="Start with 8, with +7 or with neither."
      type="tel"
      mask={russianPhone}
    />
  ),
};

export const Percentage: StoryObj = {
  render: () => <Recipe label="Discount" description="Up to 100." mask={percentage} />,
};
