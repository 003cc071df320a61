/**
 * The models that a user has installed, and how they get there. A model is either installed whole
 * and known to load, or not there at all. This is the only package that opens a network connection,
 * and only to an address that it was given.
 */
@API(status = API.Status.INTERNAL)
@NullMarked
package org.tingwen.recognizer.install;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
