import * as vscode from 'vscode';
import { withoutLinks } from './wording';

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

export function showError(message: string, ...choices: string[]): Thenable<string | undefined> {
  return vscode.window.showErrorMessage(withoutLinks(message), ...choices);
}

export function inform(message: string): void {
  void vscode.window.showInformationMessage(withoutLinks(message));
}

/** Registers a command whose failure reaches the user as its plain message. */
export function command(name: string, run: (...args: never[]) => unknown): vscode.Disposable {
  return vscode.commands.registerCommand(name, async (...args: never[]) => {
    try {
      await run(...args);
    } catch (error) {
      if (!(error instanceof vscode.CancellationError)) void showError(messageOf(error));
    }
  });
}

/** Runs a request, with a notification that can cancel it if it turns out to be slow. */
export async function cancellably<Result>(
  title: string,
  request: (token: vscode.CancellationToken) => Promise<Result>,
): Promise<Result> {
  const source = new vscode.CancellationTokenSource();
  const result = request(source.token);
  const slow = setTimeout(() => {
    void vscode.window.withProgress(
      { title, location: vscode.ProgressLocation.Notification, cancellable: true },
      (_, token) => {
        token.onCancellationRequested(() => source.cancel());
        return Promise.allSettled([result]);
      },
    );
  }, 500);
  try {
    return await result;
  } catch (error) {
    throw source.token.isCancellationRequested ? new vscode.CancellationError() : error;
  } finally {
    clearTimeout(slow);
    source.dispose();
  }
}
