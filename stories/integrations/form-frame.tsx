import type { ComponentProps, ReactNode } from 'react';

interface FormFrameProps extends ComponentProps<'form'> {
  /** The values that the form library holds. */
  values: unknown;
  buttons?: ReactNode;
}

export function FormFrame({ values, buttons, children, ...props }: FormFrameProps) {
  return (
    <form className="stack" {...props}>
      {children}
      <div className="row">
        <button type="submit">Save</button>
        {buttons}
      </div>
      <output>
        <samp>{JSON.stringify(values)}</samp>
      </output>
    </form>
  );
}
