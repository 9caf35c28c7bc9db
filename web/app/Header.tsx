import { Gallery } from "../gallery/Gallery";
import { Icon } from "../ui/Icon";
import { MethodMenu, NotationMenu, OrderMenu } from "./SettingsMenus";
import { useStores } from "./stores";

export function Header() {
  const { editing } = useStores();
  return (
    <header class="masthead">
      <h1>
        Arden<span aria-hidden="true">*</span>
      </h1>
      <Gallery />
      <button
        type="button"
        class="button button-outlined masthead-edit"
        aria-expanded={editing.value}
        onClick={() => {
          editing.value = !editing.value;
        }}
      >
        <Icon name="edit" />
        Edit
      </button>
      <div class="masthead-settings">
        <MethodMenu />
        <OrderMenu />
        <NotationMenu />
      </div>
    </header>
  );
}
