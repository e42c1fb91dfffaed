package org.plumbline.reduction.adjustment;

import static java.lang.Math.abs;

import org.plumbline.method.Angles;
import org.plumbline.reduction.equation.Linear;
import org.plumbline.reduction.equation.Quantity;
import org.plumbline.reduction.equation.Surroundings;
import org.plumbline.reduction.testing.Decision;

/** What a night learns from the adjustment of its campaign. */
final class Feedback {
  private Feedback() {}

  /**
   * A night is adjusted again if a parameter that it needs is not determined, if the campaign moves
   * it beyond its linearisation, or if other nights can tell which of its rivals is wrong.
   */
  static Surroundings of(
      NightAdjustment night, OwnNight own, CampaignAdjustment campaign, boolean first) {
    Surroundings better = night.surroundings().lacking(own.undetermined());
    boolean rivals =
        first
            && night.review().decisions().stream()
                .anyMatch(
                    one -> one.action() == Decision.Action.UNRESOLVED && !one.rivals().isEmpty())
            && campaign.equations().nights().stream()
                .anyMatch(
                    other ->
                        other != own.terms()
                            && other.night().counts()
                            && other.night().input().station().equals(night.night().station()));
    boolean universal = night.night().clock().kind().isUniversal();
    for (Quantity quantity : night.block().quantities()) {
      String key = quantity.key();
      boolean time = quantity.kind() == Quantity.Kind.TIME;
      boolean outer =
          !night.determines(key)
              && (quantity.isCommon()
                  || quantity.kind() == Quantity.Kind.LATITUDE
                  || time && universal);
      boolean moved =
          outer
              && abs(Angles.signed(own.state().value(key) - quantity.value()))
                  > night.reach().getOrDefault(key, Double.POSITIVE_INFINITY);
      if (moved
          || rivals
              && !quantity.isCommon()
              && (outer || night.determines(key) && (!time || universal))) {
        Linear function = own.terms().observed().get(key);
        double sigma = campaign.errors(function.terms()).sigma();
        double value = function.value(campaign.solution());
        better =
            time
                ? better.knowing(
                    Surroundings.LONGITUDE, value + night.state().station().longitude(), sigma)
                : better.knowing(key, value, sigma);
      }
    }
    return better;
  }
}
