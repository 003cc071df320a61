/** The commands that run a recognizer by itself, and that install and check its models. */
@API(status = API.Status.INTERNAL)
@NullMarked
package org.tingwen.cli.recognition;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
