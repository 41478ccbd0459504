package rholab.lab;

import java.util.List;
import java.util.Map;
import rholab.Internal;

/**
 * What the journal knows of a delivery's entries.
 *
 * @param receivedIn for each of its loads that another delivery has too, that one's number
 */
@Internal
public record DeliveryBasis(List<NamedSample> samples, Map<String, String> receivedIn) {}
