/** What the commands have in common: their streams, and the options that several take. */
@API(status = API.Status.INTERNAL)
@NullMarked
package org.tingwen.cli.shared;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
