/**
 * Makes one recording sound like many: other voices, rooms, noises and channels. Public for the
 * other packages only: not a supported API.
 */
@NullMarked
package org.tingwen.trainer.augment;

import org.jspecify.annotations.NullMarked;
