// Stands in for string-width in the bundle. yargs measures only our help text with it, which is ASCII,
// and loading its Unicode tables takes about as long as starting Node.
export default function stringWidth(text) {
  return text.length;
}
