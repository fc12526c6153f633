import * as vscode from 'vscode';
import { reveal, toRange } from '../display/places';
import type { Location } from '../server/protocol';

function openTabs(): vscode.Tab[] {
  return vscode.window.tabGroups.all.flatMap((group) => group.tabs);
}

function fileIn({ input }: vscode.Tab): string | undefined {
  return input instanceof vscode.TabInputText ? input.uri.toString() : undefined;
}

/** Shows places behind a quick pick while it is open, and can put the editor back as it was. */
export class Preview {
  private readonly editor = vscode.window.activeTextEditor;
  private readonly selection = this.editor?.selection;
  private readonly viewport = this.editor?.visibleRanges[0];
  private readonly filesBefore = new Set(openTabs().map(fileIn));
  private readonly filesShown = new Set<string | undefined>();
  private readonly highlight = vscode.window.createTextEditorDecorationType({
    backgroundColor: new vscode.ThemeColor('editor.findMatchHighlightBackground'),
  });
  private wanted: Location | undefined;
  /** Editors open one after another, so that a slow one cannot land on top of a later one. */
  private turn = Promise.resolve();

  constructor(private readonly onFailure: (error: unknown) => void) {}

  show(place: Location): void {
    this.wanted = place;
    this.turn = this.turn
      .then(async () => {
        if (this.wanted !== place) return;
        const editor = await reveal(place, { preview: true, preserveFocus: true });
        this.filesShown.add(editor.document.uri.toString());
        editor.setDecorations(this.highlight, [toRange(place.range)]);
      })
      .catch(this.onFailure);
  }

  /** Goes to the chosen place, or with none, back to where the user was. */
  async end(chosen: Location | undefined): Promise<void> {
    this.wanted = undefined;
    await this.turn;
    this.highlight.dispose();
    if (chosen) {
      await reveal(chosen, { preview: false });
    } else if (this.filesShown.size > 0) {
      await this.restore();
    }
  }

  private async restore(): Promise<void> {
    const opened = openTabs().filter(
      (tab) => this.filesShown.has(fileIn(tab)) && !this.filesBefore.has(fileIn(tab)),
    );
    await vscode.window.tabGroups.close(opened.filter((tab) => !tab.isDirty));
    if (!this.editor || !this.filesBefore.has(this.editor.document.uri.toString())) return;
    const { document, viewColumn } = this.editor;
    const editor = await vscode.window.showTextDocument(document.uri, {
      viewColumn,
      selection: this.selection,
    });
    if (this.viewport) editor.revealRange(this.viewport, vscode.TextEditorRevealType.Default);
  }
}
