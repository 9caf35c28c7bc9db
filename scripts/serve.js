// Serves the built site on this computer only: node scripts/serve.js [/base/path/]
import process from "node:process";
import { serve } from "./lib/server.js";
import { outDir, port } from "./lib/settings.js";

serve(outDir, port, `/${process.argv[2] ?? ""}/`.replace(/\/+/g, "/"));
