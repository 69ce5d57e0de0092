* The cheapest 100 kg of alloy that holds 30 to 40 kg of zinc and at most 25 kg of lead.
NAME          BLEND
ROWS
 N  COST
 E  MASS
 G  ZINC
 L  LEAD
COLUMNS
    SCRAP     COST               2.0   MASS               1.0
    SCRAP     ZINC               0.1   LEAD               0.4
    BRASS     COST               5.0   MASS               1.0
    BRASS     ZINC               0.4   LEAD               0.1
    INGOT     COST               9.0   MASS               1.0
    INGOT     ZINC               0.9
RHS
    RHS       MASS             100.0   ZINC              30.0
    RHS       LEAD              25.0
RANGES
    RANGE     ZINC              10.0
BOUNDS
 UP BOUND     INGOT             20.0
ENDATA
