//! Costs as whole numbers, which add up exactly and fit vector instructions.

/// The cost of a leg, in hundredths of a second or of a metre.
pub type Cost = u32;

/// No way. Three of these can be added without overflow.
pub const NO_WAY: Cost = 0x3FFF_FFFF;

/// Cost units in a second, or in a metre.
pub const COST_SCALE: f64 = 100.0;

/// A cost for each site in each of several independent lanes.
#[derive(Clone, Debug)]
pub struct CostTable {
    lanes: usize,
    costs: Vec<Cost>,
}

impl CostTable {
    /// Filled with [`NO_WAY`].
    pub fn new(sites: usize, lanes: usize) -> Self {
        Self {
            lanes,
            costs: vec![NO_WAY; sites * lanes],
        }
    }

    pub fn zeros(sites: usize, lanes: usize) -> Self {
        Self {
            lanes,
            costs: vec![0; sites * lanes],
        }
    }

    /// One lane for each site, which starts there at no cost.
    pub fn identity(sites: usize) -> Self {
        let mut table = Self::new(sites, sites);
        for site in 0..sites {
            table.row_mut(site)[site] = 0;
        }
        table
    }

    /// With a lane for each of its `sites`, and a site for each of its lanes.
    pub fn transposed(&self, sites: usize) -> Self {
        let mut table = Self::new(self.lanes, sites);
        for site in 0..sites {
            for (lane, cost) in self.row(site).iter().enumerate() {
                table.row_mut(lane)[site] = *cost;
            }
        }
        table
    }

    /// With only these lanes, in this order.
    pub fn of_lanes(&self, lanes: &[usize]) -> Self {
        let rows = self.costs.chunks_exact(self.lanes);
        let costs = rows.flat_map(|row| lanes.iter().map(|lane| row[*lane]));
        Self {
            lanes: lanes.len(),
            costs: costs.collect(),
        }
    }

    /// Every row, end to end.
    pub fn cells(&self) -> &[Cost] {
        &self.costs
    }

    pub fn cells_mut(&mut self) -> &mut [Cost] {
        &mut self.costs
    }

    pub fn lanes(&self) -> usize {
        self.lanes
    }

    #[inline]
    pub fn row(&self, site: usize) -> &[Cost] {
        &self.costs[site * self.lanes..][..self.lanes]
    }

    #[inline]
    pub fn row_mut(&mut self, site: usize) -> &mut [Cost] {
        &mut self.costs[site * self.lanes..][..self.lanes]
    }
}
