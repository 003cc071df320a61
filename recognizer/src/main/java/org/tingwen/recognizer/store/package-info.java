/** The envelope of model files, and the folders that hold them. */
@API(status = API.Status.INTERNAL)
@NullMarked
package org.tingwen.recognizer.store;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
