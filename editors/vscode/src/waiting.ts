import { setTimeout as delay } from "node:timers/promises";
import * as vscode from "vscode";
import { LSPErrorCodes, ResponseError } from "vscode-languageclient/node";
import { reportStaleEdit } from "./edits";

/** An answer that comes sooner, in milliseconds, needs no progress. */
const slow = 400;

/**
 * Waits for the server's answer. If that takes long, it shows progress with a button that cancels the request.
 * The result is undefined if the user has cancelled, or has been told why there is no answer.
 */
export async function whileWaiting<T>(
  activity: string,
  request: (token: vscode.CancellationToken) => Promise<T>,
): Promise<T | undefined> {
  const cancellation = new vscode.CancellationTokenSource();
  const answer = request(cancellation.token).catch((error: unknown) => {
    if (!cancellation.token.isCancellationRequested) {
      explain(error);
    }

    return undefined;
  });
  if (await Promise.race([answer.then(() => true), delay(slow, false)])) {
    return answer;
  }

  const options = { location: vscode.ProgressLocation.Notification, title: `Canon is ${activity}`, cancellable: true };
  return vscode.window.withProgress(options, async (_, button) => {
    button.onCancellationRequested(() => {
      cancellation.cancel();
    });
    const result = await answer;
    return button.isCancellationRequested ? undefined : result;
  });
}

function explain(error: unknown): void {
  const code = error instanceof ResponseError ? error.code : undefined;
  if (code === LSPErrorCodes.ContentModified) {
    reportStaleEdit();
  } else if (code !== LSPErrorCodes.RequestCancelled) {
    void vscode.window.showWarningMessage(error instanceof Error ? error.message : String(error));
  }
}
