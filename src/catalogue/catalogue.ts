/** What goes with an object and cannot be had back by creating it again. */
export type Loss = "public-ip" | "data" | "credentials";

export interface TypeFacts {
  kind?: "network" | "subnet" | "association" | "route" | "gateway" | "server";
  /** Attributes that name what the object lives in. Objects in different parents are never the same object. */
  parent?: string[];
  /** Attributes that tell siblings apart, and force a replacement when they change. */
  identity?: string[];
  /** Other attributes that force a replacement. */
  replaces?: string[];
  loss?: Loss;
}

const AZURE_GROUP = "resource_group_name";
const association = (...identity: string[]): TypeFacts => ({ kind: "association", identity });

/** Adds to what a plan shows. A type that is missing here is judged by its `replace_paths` and values alone. */
const TYPES = new Map<string, TypeFacts>(
  Object.entries({
    terraform_data: { replaces: ["triggers_replace"] },
    null_resource: { replaces: ["triggers"] },

    aws_vpc: { kind: "network", identity: ["cidr_block"] },
    aws_vpc_ipv4_cidr_block_association: { parent: ["vpc_id"], identity: ["cidr_block"] },
    aws_subnet: {
      kind: "subnet",
      parent: ["vpc_id"],
      identity: ["availability_zone", "availability_zone_id", "cidr_block"],
    },
    aws_route_table: { parent: ["vpc_id"] },
    aws_route_table_association: association("subnet_id", "gateway_id"),
    aws_network_acl: { parent: ["vpc_id"] },
    aws_network_acl_association: association("subnet_id", "network_acl_id"),
    aws_network_acl_rule: { parent: ["network_acl_id"], identity: ["rule_number"], replaces: ["cidr_block"] },
    aws_vpc_endpoint_route_table_association: association("vpc_endpoint_id", "route_table_id"),
    aws_vpc_endpoint_subnet_association: association("vpc_endpoint_id", "subnet_id"),
    aws_ec2_client_vpn_network_association: association("client_vpn_endpoint_id", "subnet_id"),
    aws_route: {
      kind: "route",
      parent: ["route_table_id"],
      identity: ["destination_cidr_block", "destination_ipv6_cidr_block", "destination_prefix_list_id"],
    },
    aws_nat_gateway: { kind: "gateway", identity: ["subnet_id"], replaces: ["allocation_id"] },
    aws_eip: { loss: "public-ip", replaces: [] },
    aws_eip_association: { identity: ["allocation_id"], replaces: ["instance_id", "network_interface_id"] },
    aws_security_group: { parent: ["vpc_id"], identity: ["name"], replaces: ["description"] },
    aws_security_group_rule: {
      parent: ["security_group_id"],
      identity: ["from_port", "to_port", "protocol", "cidr_blocks", "ipv6_cidr_blocks", "source_security_group_id"],
    },
    aws_instance: { kind: "server", replaces: ["ami", "subnet_id", "availability_zone"] },
    aws_network_interface: { kind: "server", replaces: ["subnet_id"] },
    aws_efs_mount_target: { kind: "server", identity: ["subnet_id", "file_system_id"] },
    aws_eks_node_group: { kind: "server", identity: ["node_group_name"], replaces: ["subnet_ids"] },
    aws_ebs_volume: { loss: "data", replaces: ["availability_zone"] },
    aws_volume_attachment: { identity: ["volume_id", "instance_id"], replaces: ["device_name"] },
    aws_db_instance: { loss: "data", replaces: ["availability_zone", "engine", "username"] },
    aws_rds_cluster: { loss: "data", identity: ["cluster_identifier"] },
    aws_dynamodb_table: { loss: "data", identity: ["name"] },
    aws_efs_file_system: { loss: "data", identity: ["creation_token"] },
    aws_s3_bucket: { loss: "data", identity: ["bucket"] },
    aws_ecr_repository: { loss: "data", identity: ["name"] },
    aws_iam_user: { replaces: [] },
    aws_iam_access_key: { loss: "credentials", replaces: ["user"] },

    azurerm_virtual_network: { kind: "network", parent: [AZURE_GROUP], identity: ["name", "location"] },
    azurerm_subnet: { kind: "subnet", parent: [AZURE_GROUP, "virtual_network_name"], identity: ["name"] },
    azurerm_network_security_group: { parent: [AZURE_GROUP], identity: ["name", "location"] },
    azurerm_route_table: { parent: [AZURE_GROUP], identity: ["name", "location"] },
    azurerm_route: { kind: "route", parent: [AZURE_GROUP, "route_table_name"], identity: ["name"] },
    azurerm_subnet_network_security_group_association: association("subnet_id", "network_security_group_id"),
    azurerm_subnet_route_table_association: association("subnet_id", "route_table_id"),
    azurerm_subnet_nat_gateway_association: association("subnet_id", "nat_gateway_id"),
    azurerm_nat_gateway: { kind: "gateway", parent: [AZURE_GROUP], identity: ["name"] },
    azurerm_public_ip: { loss: "public-ip", parent: [AZURE_GROUP], identity: ["name"] },
    azurerm_managed_disk: { loss: "data", parent: [AZURE_GROUP], identity: ["name"] },
    azurerm_storage_account: { loss: "data", identity: ["name"] },

    google_compute_network: { kind: "network", identity: ["name"] },
    google_compute_subnetwork: { kind: "subnet", parent: ["network"], identity: ["name", "region", "ip_cidr_range"] },
    google_compute_route: { kind: "route", parent: ["network"], identity: ["name", "dest_range"] },
    google_compute_router_nat: { kind: "gateway", parent: ["router"], identity: ["name", "region"] },
    google_compute_address: { loss: "public-ip", identity: ["name", "region"] },
    google_compute_disk: { loss: "data", identity: ["name", "zone"] },
    google_sql_database_instance: { loss: "data", identity: ["name"] },
    google_storage_bucket: { loss: "data", identity: ["name"] },
  } satisfies Record<string, TypeFacts>),
);

/** Types of which only the loss is catalogued, so that they do not steer the matching of objects. */
const LOSSES: Record<Loss, string> = {
  data: `aws_cloudwatch_log_group aws_cloudwatch_log_stream aws_docdb_cluster aws_elasticache_replication_group
    aws_fsx_windows_file_system aws_kinesis_stream aws_opensearch_domain aws_elasticsearch_domain aws_redshift_cluster
    aws_backup_vault aws_workspaces_workspace azurerm_storage_container azurerm_storage_share azurerm_mssql_database
    azurerm_postgresql_database azurerm_postgresql_flexible_server_database azurerm_container_registry
    google_sql_database google_bigquery_dataset google_bigquery_table hcloud_volume openstack_blockstorage_volume_v3
    github_repository postgresql_database mysql_database`,
  "public-ip": "google_compute_global_address hcloud_floating_ip hcloud_primary_ip openstack_networking_floatingip_v2",
  credentials: `aws_secretsmanager_secret aws_kms_key azurerm_key_vault google_service_account_key
    google_secret_manager_secret google_kms_crypto_key random_password tls_private_key`,
};

const LOSS_ONLY = new Map(
  Object.entries(LOSSES).flatMap(([loss, types]) =>
    types.split(/\s+/).map((type): [string, TypeFacts] => [type, { loss: loss as Loss }]),
  ),
);

const NOTHING: TypeFacts = {};

export const factsOf = (type: string): TypeFacts => TYPES.get(type) ?? LOSS_ONLY.get(type) ?? NOTHING;

export const lossOf = (type: string): Loss | undefined => factsOf(type).loss;

export const isCatalogued = (type: string): boolean => TYPES.has(type);

export function forcingAttributes(type: string): string[] {
  const { parent = [], identity = [], replaces = [] } = factsOf(type);
  return [...parent, ...identity, ...replaces];
}

/** Lookups whose answer is a list that the cloud may lengthen or reorder at any time. */
export const isZoneLookup = (type: string): boolean =>
  /_(availability_zones|compute_zones|availability_domains)$/.test(type);
