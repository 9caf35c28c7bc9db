import { render } from "preact";
import { App } from "./app/App";
import { onKey } from "./app/keys";
import { createStores } from "./app/stores";
import { Engine } from "./engine/client";
import { Layouter } from "./figure/layout";
import { bindAddress } from "./link/address";
import { keepOffline } from "./offline/register";

// The storage, the address and the keyboard belong to the whole page, so they are bound here and not in App.
const stores = createStores(new Engine(), new Layouter());
stores.library.start();
bindAddress(stores);
keepOffline(stores);
addEventListener("keydown", (event) => onKey(event, stores));
render(<App stores={stores} />, document.body);
