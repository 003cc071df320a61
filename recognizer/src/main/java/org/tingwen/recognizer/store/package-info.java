/**
 * The envelope of model files, and the folders that hold them. Public for the trainer only: not a
 * supported API.
 */
@NullMarked
package org.tingwen.recognizer.store;

import org.jspecify.annotations.NullMarked;
