package org.tingwen.searcher.search;

import org.apiguardian.api.API;
import org.tingwen.searcher.corpus.DayCounts;

/** A page of hits, and how many there are in all on each day. */
@API(status = API.Status.INTERNAL)
public record Tallied(Results results, DayCounts days) {}
