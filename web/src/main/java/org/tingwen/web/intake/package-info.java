/** How recordings come in while the server runs: the watch on the archive, and uploads. */
@API(status = API.Status.INTERNAL)
@NullMarked
package org.tingwen.web.intake;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
