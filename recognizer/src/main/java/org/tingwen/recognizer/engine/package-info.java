/** The way in: load a {@link org.tingwen.recognizer.engine.Recognizer} and give it recordings. */
@NullMarked
package org.tingwen.recognizer.engine;

import org.jspecify.annotations.NullMarked;
