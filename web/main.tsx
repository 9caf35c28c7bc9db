import { render } from "preact";
import { App } from "./app/App";
import { createStores } from "./app/stores";
import { Engine } from "./engine/client";
import { Layouter } from "./figure/layout";
import { bindAddress } from "./link/address";
import { transportActions } from "./transport/actions";
import { runShortcut } from "./ui/action";

// The address and the keyboard belong to the whole page, so they are bound here and not in App.
const stores = createStores(new Engine(), new Layouter());
bindAddress(stores);
addEventListener("keydown", (event) => runShortcut(event, transportActions(stores.player)));
render(<App stores={stores} />, document.body);
