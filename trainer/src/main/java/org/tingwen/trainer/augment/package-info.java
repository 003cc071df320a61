/** Makes one recording sound like many: other voices, rooms, noises and channels. */
@API(status = API.Status.INTERNAL)
@NullMarked
package org.tingwen.trainer.augment;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
