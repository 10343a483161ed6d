# Offered beside the 13 standard joints. A column gets the lightest that suffices, unless it names one.
joints:
  - connection: hold_down
