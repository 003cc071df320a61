/** What a running server does beside answering: following the index, and telling how it fares. */
@API(status = API.Status.INTERNAL)
@NullMarked
package org.tingwen.web.operation;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
