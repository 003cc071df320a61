/** Sends recordings as they are, and makes of them sound to play, pictures, and clips to keep. */
@API(status = API.Status.INTERNAL)
@NullMarked
package org.tingwen.web.media;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
