package refrain.lsp;

import java.util.List;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.CodeActionOptions;
import org.eclipse.lsp4j.CodeLensOptions;
import org.eclipse.lsp4j.DiagnosticRegistrationOptions;
import org.eclipse.lsp4j.ExecuteCommandOptions;
import org.eclipse.lsp4j.InitializeResult;
import org.eclipse.lsp4j.SaveOptions;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.ServerInfo;
import org.eclipse.lsp4j.TextDocumentSyncKind;
import org.eclipse.lsp4j.TextDocumentSyncOptions;
import org.eclipse.lsp4j.WorkspaceFoldersOptions;
import org.eclipse.lsp4j.WorkspaceServerCapabilities;

/** The answer to {@code initialize}. */
final class Introduction {
  private Introduction() {}

  static InitializeResult to(Abilities client, boolean withSymbols, String version) {
    ServerCapabilities offer = new ServerCapabilities();
    TextDocumentSyncOptions sync = new TextDocumentSyncOptions();
    sync.setOpenClose(true);
    sync.setChange(TextDocumentSyncKind.Incremental);
    sync.setSave(new SaveOptions(false));
    offer.setTextDocumentSync(sync);
    offer.setHoverProvider(true);
    offer.setReferencesProvider(true);
    offer.setCodeLensProvider(new CodeLensOptions(false));
    if (client.takesActionLiterals()) {
      CodeActionOptions actions = new CodeActionOptions(List.of(CodeActionKind.QuickFix));
      actions.setResolveProvider(client.resolvesEdits());
      offer.setCodeActionProvider(actions);
    } else {
      offer.setCodeActionProvider(true);
    }
    offer.setExecuteCommandProvider(
        new ExecuteCommandOptions(List.of(Navigation.SHOW, Edits.APPLY)));
    if (client.pullsDiagnostics()) {
      DiagnosticRegistrationOptions pull = new DiagnosticRegistrationOptions(true, true);
      pull.setIdentifier("refrain");
      offer.setDiagnosticProvider(pull);
    }
    if (withSymbols) {
      offer.setWorkspaceSymbolProvider(true);
    }
    WorkspaceFoldersOptions folders = new WorkspaceFoldersOptions();
    folders.setSupported(true);
    folders.setChangeNotifications(true);
    offer.setWorkspace(new WorkspaceServerCapabilities(folders));
    return new InitializeResult(offer, new ServerInfo("refrain", version));
  }
}
