// Fetches the pictures of pages, and keeps the last few.
import { ask } from "../api.js";

const KEPT_PICTURES = 12;
const pictures = new Map();

export function pictureOf(document, page) {
  const key = `${page} ${document}`;
  if (!pictures.has(key)) {
    const picture = ask("picture", { document, page }).then(async (response) => ({
      size: response.headers.get("X-Page-Size").split(" ").map(Number),
      address: URL.createObjectURL(await response.blob()),
    }));
    picture.catch(() => pictures.delete(key));
    pictures.set(key, picture);
  }
  const picture = pictures.get(key);
  pictures.delete(key); // so that it is the newest
  pictures.set(key, picture);
  for (const old of [...pictures.keys()].slice(0, -KEPT_PICTURES)) {
    pictures.get(old).then(
      ({ address }) => URL.revokeObjectURL(address),
      () => {},
    );
    pictures.delete(old);
  }
  return picture;
}
