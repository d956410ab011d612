// Serves artifacts/site to this computer alone, on the port given or on 8080. Port 0 takes any free one.
import console from "node:console";
import { createServer } from "node:http";
import process from "node:process";
import sirv from "sirv";

const server = createServer(sirv("../../artifacts/site", { dev: true }));
server.on("error", (error) => {
  console.error(`${error.message}\nFor another port, run: npm run --prefix editors/web serve -- PORT`);
  process.exitCode = 1;
});
server.listen(Number(process.argv[2] ?? 8080), "127.0.0.1", () => {
  const { port } = /** @type {import("node:net").AddressInfo} */ (server.address());
  console.log(`Canon is at http://127.0.0.1:${String(port)}/`);
});
