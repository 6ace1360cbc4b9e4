# A made-up ring of five exchanges, with one chord.
graph [
  directed 0
  node [ id 0 label "Centre" lon 8.50 lat 47.30 ]
  node [ id 1 label "Côte" lon 8.62 lat 47.36 ]
  node [ id 2 label "Docks" lon 8.71 lat 47.29 ]
  node [ id 3 label "Airport" lon 8.66 lat 47.21 ]
  node [ id 4 label "Campus" lon 8.53 lat 47.22 ]
  edge [ source 0 target 1 km 11.25 ]
  edge [ source 1 target 2 km 10.5 ]
  edge [ source 2 target 3 km 9.75 ]
  edge [ source 3 target 4 km 10 ]
  edge [ source 4 target 0 km 9.5 ]
  edge [ source 0 target 2 km 16 ]
]
