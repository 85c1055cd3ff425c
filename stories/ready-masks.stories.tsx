import type { Meta, StoryObj } from '@storybook/react-vite';
import { MaskedField } from 'maskwright';
import { phoneMask } from 'maskwright/phone';
import {
  cardMask,
  dateMask,
  dateRangeMask,
  dateTimeMask,
  durationMask,
  expiryMask,
  ibanMask,
  ipv4Mask,
  numberMask,
  timeMask,
} from 'maskwright/presets';
import { Checkout } from './ready-masks/checkout.js';
import { Demo } from './ready-masks/demo.js';

export default { title: 'Ready masks' } satisfies Meta;

const hasAmPm = (locale: string) =>
  new Intl.DateTimeFormat(locale, { hour: 'numeric' }).resolvedOptions().hour12;

export const Numbers: StoryObj = {
  render: () => (
    <Demo
      label="Weight"
      description="Up to three decimals. Paste 1.234,56 or (12.50)."
      initial="1234567.125"
      maskFor={(locale) => numberMask({ locale, decimals: 3, suffix: ' kg' })}
    />
  ),
};

export const Money: StoryObj = {
  render: () => (
    <Demo
      label="Price"
      description="Either decimal key works."
      initial="1234.5"
      maskFor={(locale) => numberMask({ locale, currency: 'EUR', min: 0 })}
    />
  ),
};

export const Cents: StoryObj = {
  render: () => (
    <Demo
      label="Amount"
      description="Keys fill from the right: type 125. A pasted 12 is twelve."
      initial=""
      maskFor={(locale) => numberMask({ locale, currency: 'EUR', entry: 'cents', min: 0 })}
    />
  ),
};

export const Percent: StoryObj = {
  render: () => (
    <Demo
      label="Interest rate"
      description="The up and down arrows step by a quarter."
      initial="0.071"
      maskFor={(locale) => numberMask({ locale, percent: true, min: 0, max: 1, step: 0.0025 })}
    />
  ),
};

export const Year: StoryObj = {
  render: () => (
    <Demo
      label="Year"
      description="No group mark. The up and down arrows step by one."
      initial="2024"
      maskFor={(locale) => numberMask({ locale, grouping: false, decimals: 0, min: 0, step: 1 })}
    />
  ),
};

export const Dates: StoryObj = {
  render: () => (
    <Demo
      label="Date"
      description="Type 1/1/2000, or paste 2019-11-05."
      initial="2019-11-05"
      maskFor={(locale) => dateMask({ locale, min: '1900-01-01' })}
    />
  ),
};

export const Times: StoryObj = {
  render: () => (
    <Demo
      label="Time"
      description="With AM and PM where the locale has them."
      initial="13:05"
      maskFor={(locale) => timeMask({ hour12: hasAmPm(locale) })}
    />
  ),
};

export const DateAndTime: StoryObj = {
  render: () => (
    <Demo
      label="Appointment"
      description="Type the digits alone, or paste 2024-03-01T09:05."
      initial="2024-03-01T09:05"
      maskFor={(locale) => dateTimeMask({ locale, hour12: hasAmPm(locale) })}
    />
  ),
};

export const DateRange: StoryObj = {
  render: () => (
    <Demo
      label="Stay"
      description="The last day may not be before the first."
      initial="2024-03-01/2024-03-05"
      maskFor={(locale) => dateRangeMask({ locale })}
    />
  ),
};

export const Expiry: StoryObj = {
  render: () => (
    <Demo
      label="Expiry"
      description="Type 429, or paste 12/2028. It is written alike in every locale."
      initial=""
      maskFor={() => expiryMask()}
    />
  ),
};

export const Duration: StoryObj = {
  render: () => (
    <Demo
      label="Time spent"
      description="Any number of hours. Type 100:30 or 1h30."
      initial="37:30"
      maskFor={() => durationMask()}
    />
  ),
};

export const Phones: StoryObj = {
  render: () => (
    <Demo
      label="Phone"
      description="National in the locale's country, and with + elsewhere."
      type="tel"
      initial="+14155550132"
      maskFor={(locale) => phoneMask({ country: new Intl.Locale(locale).region })}
    />
  ),
};

/** These are written alike in every locale. */
export const CardIbanAndAddress: StoryObj = {
  name: 'Card, IBAN and IPv4',
  render: () => (
    <div className="stack">
      <MaskedField
        label="Card number"
        description="Start with 37 for American Express."
        mask={cardMask()}
      />
      <MaskedField label="IBAN" mask={ibanMask()} defaultValue="GB82WEST1234" />
      <MaskedField label="IPv4 address" mask={ipv4Mask()} defaultValue="192.168" />
    </div>
  ),
};

export const CheckoutForm: StoryObj = { render: () => <Checkout /> };
