// A file system that only the editor can read, as Overleaf Workshop's is: shared://host/NAME is HOME/host/NAME.
const path = require("node:path");
const vscode = require("vscode");

const { fs } = vscode.workspace;
const stored = (uri) => vscode.Uri.file(path.join(process.env.HOME, uri.authority, uri.path));
const changes = new vscode.EventEmitter();

exports.activate = () =>
  void vscode.workspace.registerFileSystemProvider("shared", {
    onDidChangeFile: changes.event,
    watch: () => new vscode.Disposable(() => undefined),
    stat: (uri) => fs.stat(stored(uri)),
    readDirectory: (uri) => fs.readDirectory(stored(uri)),
    readFile: (uri) => fs.readFile(stored(uri)),
    createDirectory: (uri) => fs.createDirectory(stored(uri)),
    delete: (uri, options) => fs.delete(stored(uri), options),
    rename: (from, to, options) => fs.rename(stored(from), stored(to), options),
    async writeFile(uri, content) {
      await fs.writeFile(stored(uri), content);
      changes.fire([{ type: vscode.FileChangeType.Changed, uri }]);
    },
  });
