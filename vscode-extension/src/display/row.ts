import type { Location } from '../server/protocol';
import { folderOf, lineSpan, type PathOf, placeName } from './wording';

/** One line of a view, as plain data. Every string in it is shown as text. */
export interface Row {
  /** Tells the row from its siblings, and keeps it open or closed across refreshes. */
  key: string;
  label: string;
  /** The part of the label to mark. */
  highlight?: [number, number];
  description?: string;
  tooltip?: string;
  /** A codicon and its theme colour, or else the icon of the file with this URI. */
  icon?: { name: string; color?: string } | { file: string };
  /** Where a click leads. */
  place?: Location;
  /** The command that a click runs, in a row with no place. */
  command?: string;
  /** The arguments of "Compare Copies", in a row that offers it. */
  comparison?: () => [Location, Location[]];
  /** Made on demand: a clone can have thousands of copies. */
  children?: () => Row[];
  expanded?: boolean;
}

export function placeRow(place: Location, pathOf: PathOf): Row & { tooltip: string } {
  const path = pathOf(place.uri);
  return {
    key: place.uri,
    label: placeName(place),
    description: folderOf(path),
    tooltip: `${path}:${lineSpan(place.range)}`,
    icon: { file: place.uri },
    place,
  };
}

/** The row that ends a list of which only a part is shown. */
export function moreRows(shown: number, total: number, command: string): Row[] {
  if (shown >= total) return [];
  const description = `${(total - shown).toLocaleString('en-US')} left`;
  return [{ key: 'more', label: 'Show more', description, icon: { name: 'ellipsis' }, command }];
}
