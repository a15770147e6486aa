/** A browser asks for an image once. Those that it asked for while the studio was down need asking again. */
export function retryBrokenImages(): void {
  for (const image of document.images) {
    if (image.complete && image.naturalWidth === 0) image.setAttribute("src", image.src);
  }
}
