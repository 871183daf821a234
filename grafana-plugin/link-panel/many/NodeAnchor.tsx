import type { LinkModel } from '@grafana/data';
import { linkModelToContextMenuItems, MenuItem, WithContextMenu } from '@grafana/ui';
import type { MouseEvent, ReactElement, ReactNode } from 'react';

interface Props {
  targets: LinkModel[];
  label: string;
  children: ReactNode;
}

/** A real link where there is one target, so that it can open in a new tab; a menu where there are more. */
export function NodeAnchor({ targets, label, children }: Props): ReactElement {
  const [only] = targets;
  const anchor = (onClick?: (event: MouseEvent<HTMLElement>) => void): ReactElement => (
    <a
      href={only?.href || '#'}
      target={only?.target}
      rel="noreferrer"
      aria-label={label}
      onClick={(event) => {
        if (!onClick) return;
        event.preventDefault();
        onClick(event);
      }}
    >
      {children}
    </a>
  );
  if (targets.length <= 1) return anchor(only?.onClick);
  const menu = (): ReactNode =>
    linkModelToContextMenuItems(() => targets).map((item, index) => <MenuItem key={index} {...item} />);
  return <WithContextMenu renderMenuItems={menu}>{({ openMenu }) => anchor(openMenu)}</WithContextMenu>;
}
