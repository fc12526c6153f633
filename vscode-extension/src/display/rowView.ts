import * as vscode from 'vscode';
import { toRange } from './places';
import type { Row } from './row';

/** Shows rows in one of the tree views that package.json declares. */
export class RowView implements vscode.TreeDataProvider<Row>, vscode.Disposable {
  private readonly changed = new vscode.EventEmitter<undefined>();
  readonly onDidChangeTreeData = this.changed.event;
  readonly tree: vscode.TreeView<Row>;
  private rows: Row[] = [];

  constructor(id: string) {
    this.tree = vscode.window.createTreeView(id, { treeDataProvider: this, showCollapseAll: true });
  }

  show(rows: Row[], message?: string): void {
    this.rows = rows;
    this.tree.message = message;
    this.changed.fire(undefined);
  }

  /** Lengthens each key to the row's whole path, as VS Code wants no two alike in a tree. */
  getChildren(parent?: Row): Row[] {
    const seen = new Map<string, number>();
    return (parent?.children?.() ?? this.rows).map((row) => {
      const repeat = seen.get(row.key) ?? 0;
      seen.set(row.key, repeat + 1);
      return { ...row, key: `${parent?.key ?? ''}/${row.key}#${repeat}` };
    });
  }

  getTreeItem(row: Row): vscode.TreeItem {
    const { None, Collapsed, Expanded } = vscode.TreeItemCollapsibleState;
    const item = new vscode.TreeItem(
      { label: row.label, highlights: row.highlight && [row.highlight] },
      !row.children ? None : row.expanded ? Expanded : Collapsed,
    );
    item.id = row.key;
    item.description = row.description;
    item.tooltip = row.tooltip;
    item.contextValue = row.comparison && 'comparable';
    item.command = commandOf(row);
    return Object.assign(item, iconOf(row));
  }

  dispose(): void {
    this.tree.dispose();
    this.changed.dispose();
  }
}

function commandOf({ place, command, label }: Row): vscode.Command | undefined {
  if (!place) return command === undefined ? undefined : { command, title: label };
  const target = [vscode.Uri.parse(place.uri), { selection: toRange(place.range) }];
  return { command: 'vscode.open', title: 'Open', arguments: target };
}

function iconOf({ icon }: Row): Pick<vscode.TreeItem, 'iconPath' | 'resourceUri'> {
  if (!icon) return {};
  if ('file' in icon) {
    return { iconPath: vscode.ThemeIcon.File, resourceUri: vscode.Uri.parse(icon.file) };
  }
  const color = icon.color === undefined ? undefined : new vscode.ThemeColor(icon.color);
  return { iconPath: new vscode.ThemeIcon(icon.name, color) };
}
