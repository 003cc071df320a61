/** How syllables and letters are said, for those who compare sounds. */
@API(status = API.Status.INTERNAL)
@NullMarked
package org.tingwen.mandarin.sounds;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
