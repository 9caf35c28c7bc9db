// The script of embed.html, which shows the demo that its fragment describes.
import { splitFields } from "../link/link";

const ATTRIBUTES = "method order strategy effort notation step theme autoplay panes editable practice exercise".split(
  " ",
);

function show(): void {
  const { fields, complaints } = splitFields(location.hash);
  const demo = document.createElement(complaints.length > 0 ? "p" : "arden-demo");
  demo.textContent = complaints.join(" ") || (fields.get("text") ?? "");
  for (const [name, value] of fields) if (ATTRIBUTES.includes(name)) demo.setAttribute(name, value);
  document.querySelector("main")?.replaceChildren(demo);
}

show();
addEventListener("hashchange", show);
