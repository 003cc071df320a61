/**
 * Runs an action for each key while a view is shown, unless the key means something where the focus
 * is.
 * @param {HTMLElement} view
 * @param {Record<string, () => void>} actions by the value of the key
 */
export function addShortcuts(view, actions) {
  document.addEventListener("keydown", (event) => {
    const { key, target, ctrlKey, metaKey, altKey } = event;
    const owners = key === " " ? "input, select, dialog, button, summary" : "input, select, dialog";
    const taken = target instanceof Element && target.closest(owners);
    const action = actions[key];
    if (action && !view.closest("[hidden]") && !taken && !ctrlKey && !metaKey && !altKey) {
      event.preventDefault();
      action();
    }
  });
}
