// Serves the built site on this computer only: node scripts/serve.js [/base/path/]
import process from "node:process";
import { fail } from "./lib/run.js";
import { staticServer } from "./lib/server.js";
import { outDir, port } from "./lib/settings.js";

const base = `/${process.argv[2] ?? ""}/`.replace(/\/+/g, "/");

staticServer(outDir, base)
  .on("error", (error) => fail(`Could not serve on port ${port} (${error.message}). Set ARDEN_PORT to another.`))
  .listen(port, "127.0.0.1", () => console.log(`Arden is at http://127.0.0.1:${port}${base}`));
