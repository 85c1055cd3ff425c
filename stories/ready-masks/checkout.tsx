import { CodeField, MaskedField } from 'maskwright';
import { phoneMask } from 'maskwright/phone';
import { cardMask, dateMask, expiryMask, numberMask, timeMask } from 'maskwright/presets';
import { useState, type FormEvent } from 'react';

export function Checkout() {
  const [order, setOrder] = useState<Record<string, unknown>>();
  const [thisMonth] = useState(() => {
    const now = new Date();
    return `${now.getFullYear()}-${String(now.getMonth() + 1).padStart(2, '0')}`;
  });

  // The browser lets a submit through only when every mask finds its value valid.
  function submit(event: FormEvent<HTMLFormElement>) {
    event.preventDefault();
    setOrder(Object.fromEntries(new FormData(event.currentTarget)));
  }

  return (
    <form className="checkout" onSubmit={submit}>
      <h2>Delivery</h2>
      <MaskedField
        label="Phone"
        rawName="phone"
        mask={phoneMask({ country: 'US' })}
        type="tel"
        autoComplete="tel"
        required
      />
      <MaskedField
        label="ZIP code"
        rawName="zip"
        mask="DDDDD-dddd"
        autoComplete="postal-code"
        required
      />
      <MaskedField label="Day" rawName="day" mask={dateMask()} />
      <MaskedField label="Time" rawName="time" mask={timeMask({ hour12: true })} />
      <h2>Payment</h2>
      <MaskedField
        className="wide"
        label="Card number"
        description="Try 4242 4242 4242 4242. Nothing leaves this page."
        rawName="card"
        mask={cardMask()}
        conceal
        required
      />
      <MaskedField
        label="Expiry"
        rawName="expiry"
        mask={expiryMask({ min: thisMonth })}
        autoComplete="cc-exp"
        required
      />
      <MaskedField
        label="Tip"
        rawName="tip"
        mask={numberMask({ currency: 'USD', min: 0, max: 500 })}
      />
      <CodeField
        className="wide"
        label="Code from your bank"
        description="Any six digits will do here."
        rawName="code"
        required
      />
      <div className="row wide">
        <button type="submit">Place order</button>
      </div>
      <output className="wide">{order && <samp>{JSON.stringify(order, null, 2)}</samp>}</output>
    </form>
  );
}
