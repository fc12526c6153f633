import * as vscode from 'vscode';
import {
  DidChangeConfigurationNotification,
  LanguageClient,
  RevealOutputChannelOn,
  State,
  type StaticFeature,
} from 'vscode-languageclient/node';
import { messageOf, showError } from '../display/messages';
import { findJava, NoJava } from './java';
import { serverProcess } from './launch';
import type { Requests, Status } from './protocol';
import { chosenSettings } from './settings';

export type Phase = 'stopped' | 'scanning' | 'ready' | 'failed';

const ownCapabilities: StaticFeature = {
  fillClientCapabilities(capabilities) {
    capabilities.experimental = { refrain: { compareCopies: true, notifications: true } };
  },
  initialize: () => undefined,
  getState: () => ({ kind: 'static' }),
  clear: () => undefined,
};

function settings(): Record<string, unknown> {
  return chosenSettings(vscode.workspace.getConfiguration('refrain'));
}

/** The language server's process, across restarts. The rest of the extension sees no other. */
export class Server implements vscode.Disposable {
  readonly log = vscode.window.createOutputChannel('Refrain');
  private readonly phaseChanged = new vscode.EventEmitter<Phase>();
  private readonly workspaceChanged = new vscode.EventEmitter<string[]>();
  readonly onPhase = this.phaseChanged.event;
  /** Any answer may differ now. Carries the open documents whose findings do. */
  readonly onChange = this.workspaceChanged.event;

  private readonly subscriptions: vscode.Disposable;
  private client: LanguageClient | undefined;
  private currentPhase: Phase = 'stopped';
  /** Starts and stops take turns, so that two quick restarts leave one process. */
  private turn = Promise.resolve();

  constructor(private readonly home: string) {
    this.subscriptions = vscode.Disposable.from(
      this.log,
      this.phaseChanged,
      this.workspaceChanged,
      vscode.workspace.onDidGrantWorkspaceTrust(() => this.restart()),
      vscode.workspace.onDidChangeConfiguration((change) => this.reconfigure(change)),
    );
  }

  get phase(): Phase {
    return this.currentPhase;
  }

  restart(): Promise<void> {
    this.enter('scanning');
    this.turn = this.turn.then(() => this.shutDown()).then(() => this.launch());
    return this.turn;
  }

  stop(): Promise<void> {
    this.turn = this.turn.then(() => this.shutDown());
    return this.turn;
  }

  async request<Method extends keyof Requests>(
    method: Method,
    params: Requests[Method]['params'],
    token?: vscode.CancellationToken,
  ): Promise<Requests[Method]['result']> {
    await this.turn;
    if (!this.client || this.client.state === State.Stopped) {
      throw new Error('Refrain is not running. "Refrain: Restart Server" starts it.');
    }
    // The library would send an undefined token as a second parameter.
    return token
      ? this.client.sendRequest(method, params, token)
      : this.client.sendRequest(method, params);
  }

  /** For work that nobody asked for, whose failure is not worth an interruption. */
  readonly logFailure = (error: unknown): void => {
    this.log.appendLine(messageOf(error));
  };

  dispose(): void {
    this.subscriptions.dispose();
  }

  private enter(phase: Phase): void {
    if (phase === this.currentPhase) return;
    this.currentPhase = phase;
    this.phaseChanged.fire(phase);
  }

  private async reconfigure(change: vscode.ConfigurationChangeEvent): Promise<void> {
    if (this.phase === 'stopped') return;
    if (change.affectsConfiguration('refrain.java')) {
      await this.restart();
    } else if (change.affectsConfiguration('refrain')) {
      await this.turn;
      await this.client
        ?.sendNotification(DidChangeConfigurationNotification.type, {
          settings: { refrain: settings() },
        })
        .catch(this.logFailure);
    }
  }

  private async shutDown(): Promise<void> {
    const client = this.client;
    this.client = undefined;
    await client?.dispose().catch(this.logFailure);
  }

  private async launch(): Promise<void> {
    this.enter('scanning');
    try {
      const java = vscode.workspace.getConfiguration('refrain.java');
      const executable = serverProcess({
        java: await findJava(java.get('path', '').trim(), process.env),
        options: java.get<string[]>('options', []),
        home: this.home,
        trusted: vscode.workspace.isTrusted,
        environment: process.env,
      });
      this.log.appendLine(`Starting ${[executable.command, ...(executable.args ?? [])].join(' ')}`);
      this.client = new LanguageClient('refrain', 'Refrain', executable, {
        // Every file, not only code: search covers the unsaved edits of any text.
        documentSelector: [{ scheme: 'file' }],
        outputChannel: this.log,
        revealOutputChannelOn: RevealOutputChannelOn.Never,
        initializationOptions: settings,
        middleware: { workspace: { configuration: ({ items }) => items.map(settings) } },
      });
      this.listenTo(this.client);
      await this.client.start();
    } catch (error) {
      this.enter('failed');
      this.logFailure(error);
      void this.explain(error);
    }
  }

  private listenTo(client: LanguageClient): void {
    const follow = (status: Status): void => {
      if (client === this.client) this.enter(status.ready ? 'ready' : 'scanning');
    };
    client.registerFeature(ownCapabilities);
    client.onNotification('refrain/statusChanged', follow);
    client.onNotification('refrain/clonesChanged', ({ uris }: { uris: string[] }) =>
      this.workspaceChanged.fire(uris),
    );
    // After a crash the library starts a new process by itself, a few times.
    client.onDidChangeState(({ newState }) => {
      if (client === this.client) this.enter(newState === State.Stopped ? 'failed' : 'scanning');
    });
  }

  private async explain(error: unknown): Promise<void> {
    if (error instanceof NoJava) {
      const choice = await showError(error.message, 'Open Settings', 'Try Again');
      if (choice === 'Try Again') await this.restart();
      if (choice === 'Open Settings') {
        await vscode.commands.executeCommand('workbench.action.openSettings', 'refrain.java.path');
      }
    } else if (await showError(`Refrain did not start: ${messageOf(error)}`, 'Show Log')) {
      this.log.show();
    }
  }
}
