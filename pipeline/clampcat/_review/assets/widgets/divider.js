// The edge between a document and its rows. Dragging it gives a wide page more room.
import { h } from "../dom.js";

const [LEAST_SHARE, MOST_SHARE] = [0.25, 0.75];

export function divider() {
  function onpointermove({ target, pointerId, clientX }) {
    if (!target.hasPointerCapture(pointerId)) return;
    const share = Math.min(Math.max(clientX / innerWidth, LEAST_SHARE), MOST_SHARE);
    document.body.style.setProperty("--source-width", `${share * 100}%`);
  }
  return h(".divider", {
    onpointerdown: (event) => event.target.setPointerCapture(event.pointerId),
    onpointermove,
  });
}
