import {
  cloneElement,
  createElement,
  version,
  type ComponentProps,
  type ReactElement,
  type Ref,
} from 'react';

type Props = Record<string, unknown>;

/** What a `render` function gets. It leaves out `size` and `color`, which design systems redefine. */
export type RenderProps = Omit<ComponentProps<'input'>, 'ref' | 'size' | 'color' | 'children'> & {
  ref: (handle: unknown) => void;
};

export type Render = ReactElement | ((props: RenderProps) => ReactElement);

/** The props that the app put on the `render` element. */
export const ownPropsOf = (render: Render | undefined): Props =>
  typeof render === 'object' ? (render.props as Props) : {};

/** The ref that the app put on the `render` element. React 19 moved it into the props. */
export function ownRefOf(render: Render | undefined): Ref<unknown> | undefined {
  if (typeof render !== 'object') return undefined;
  return ((version.startsWith('18.') ? render : render.props) as { ref?: Ref<unknown> }).ref;
}

/** The element's own props win, but handlers, classes and styles add up, and the value is ours. */
export function renderInput(render: Render | undefined, props: RenderProps): ReactElement {
  if (!render) return createElement('input', props);
  if (typeof render === 'function') return render(props);

  const merged: Props = { ...props };
  for (const [name, own] of Object.entries(render.props as Props)) {
    const ours = merged[name];
    const isOurs = name === 'ref' || name === 'value' || (name === 'type' && 'data-type' in props);
    if (own === undefined || isOurs) continue;
    if (typeof ours === 'function' && typeof own === 'function') {
      merged[name] = (...args: unknown[]) => {
        (ours as (...args: unknown[]) => void)(...args);
        (own as (...args: unknown[]) => void)(...args);
      };
    } else if (ours && (name === 'className' || name === 'aria-describedby')) {
      merged[name] = `${own as string} ${ours as string}`;
    } else {
      merged[name] = name === 'style' ? { ...own, ...(ours as object) } : own;
    }
  }
  return cloneElement(render, merged);
}
