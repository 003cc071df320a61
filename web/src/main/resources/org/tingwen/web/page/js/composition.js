/** @file Text fields that Chinese input methods type into. */

/** What Safari reports for the Enter that confirms a candidate, after composition has ended. */
const INPUT_METHOD_KEY_CODE = 229;

/**
 * Keeps the Enter that confirms an input method's candidate from submitting the field's form.
 * @param {HTMLInputElement} field
 */
export function guardComposition(field) {
  let composing = false;
  field.addEventListener("compositionstart", () => {
    composing = true;
  });
  field.addEventListener("compositionend", () => {
    composing = false;
  });
  field.addEventListener("keydown", (event) => {
    const forInputMethod =
      composing || event.isComposing || event.keyCode === INPUT_METHOD_KEY_CODE;
    if (event.key === "Enter" && forInputMethod) {
      event.preventDefault();
    }
  });
}
