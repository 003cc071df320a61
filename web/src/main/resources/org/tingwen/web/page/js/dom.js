/** @file Typed access to the page. Text from the server only ever goes in as text. */

/**
 * The element that a selector picks, which must exist and be of the given type.
 * @template {Element} T
 * @param {string} selector
 * @param {new () => T} type
 * @param {ParentNode} [within]
 * @returns {T}
 */
export function find(selector, type, within = document) {
  const element = within.querySelector(selector);
  if (!(element instanceof type)) {
    throw new TypeError(`${selector} is not a ${type.name}`);
  }
  return element;
}

/**
 * @param {HTMLButtonElement} button
 * @param {boolean} pressed
 */
export function setPressed(button, pressed) {
  button.setAttribute("aria-pressed", String(pressed));
}

/**
 * A new element.
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Partial<HTMLElementTagNameMap[Tag]>} properties
 * @param {(Node | string)[]} children
 * @returns {HTMLElementTagNameMap[Tag]}
 */
export function make(tag, properties, ...children) {
  const element = Object.assign(document.createElement(tag), properties);
  element.append(...children);
  return element;
}

/** @param {string} name of a symbol in `icons.svg` */
export function icon(name) {
  const namespace = "http://www.w3.org/2000/svg";
  const [picture, use] = [
    document.createElementNS(namespace, "svg"),
    document.createElementNS(namespace, "use"),
  ];
  use.setAttribute("href", `icons.svg#${name}`);
  picture.setAttribute("aria-hidden", "true");
  picture.append(use);
  return picture;
}

/** A small button that shows only an icon. @param {string} name @param {string} label @param {() => void} action */
export function iconButton(name, label, action) {
  const look = { className: `tool ${name}`, title: label, ariaLabel: label };
  return make("button", { type: "button", ...look, onclick: action }, icon(name));
}

/** Shows or hides all that a selector picks. @param {string} selector @param {boolean} shown */
export function showAll(selector, shown) {
  for (const element of document.querySelectorAll(selector)) {
    element.toggleAttribute("hidden", !shown);
  }
}
